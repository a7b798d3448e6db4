// The hooks that are compared, by kind. Each is used as its own docs show, behind one shape:
// `useRow(onChange)` returns the number that the row shows and a function that advances it.
import {
  useDisclosure,
  useStateHistory,
  useToggle as useMantineToggle,
  useUncontrolled,
} from '@mantine/hooks';
import { useControllableState } from '@radix-ui/react-use-controllable-state';
import { useRequest, useToggle as useAhooksToggle } from 'ahooks';
import { useFetcher, useHistory, useStateValue, useToggle } from 'enfold';
import { useState } from 'react';
import useUndo from 'use-undo';

const counted = (updates) => updates;
const flipped = (updates) => updates % 2;
const send = async () => 0;

/** `shows(updates)` is the right number after that many updates. enfold comes first in a kind. */
export const KINDS = {
  'State, with an inline onChange': {
    shows: counted,
    reports: true,
    hooks: {
      'enfold useStateValue': function useRow(onChange) {
        const { value, setValue } = useStateValue(0, { onChange });
        return [value, () => setValue(value + 1)];
      },
      'Radix useControllableState': function useRow(onChange) {
        const [value, setValue] = useControllableState({ defaultProp: 0, onChange });
        return [value, () => setValue(value + 1)];
      },
      'Mantine useUncontrolled': function useRow(onChange) {
        const [value, setValue] = useUncontrolled({ defaultValue: 0, onChange });
        return [value, () => setValue(value + 1)];
      },
    },
  },

  'State, controlled by a useState': {
    shows: counted,
    hooks: {
      'enfold useStateValue': function useRow() {
        const [owned, onChange] = useState(0);
        const { value, setValue } = useStateValue(0, { value: owned, onChange });
        return [value, () => setValue(value + 1)];
      },
      'Radix useControllableState': function useRow() {
        const [owned, onChange] = useState(0);
        const [value, setValue] = useControllableState({ prop: owned, defaultProp: 0, onChange });
        return [value, () => setValue(value + 1)];
      },
      'Mantine useUncontrolled': function useRow() {
        const [owned, onChange] = useState(0);
        const [value, setValue] = useUncontrolled({ value: owned, onChange });
        return [value, () => setValue(value + 1)];
      },
    },
  },

  Toggle: {
    shows: flipped,
    hooks: {
      'enfold useToggle': function useRow() {
        const { on, toggle } = useToggle();
        return [Number(on), toggle];
      },
      'Radix useControllableState': function useRow() {
        const [on, setOn] = useControllableState({ defaultProp: false });
        return [Number(on), () => setOn(!on)];
      },
      'Mantine useUncontrolled': function useRow() {
        const [on, setOn] = useUncontrolled({ defaultValue: false });
        return [Number(on), () => setOn(!on)];
      },
      'Mantine useDisclosure': function useRow() {
        const [on, { toggle }] = useDisclosure();
        return [Number(on), toggle];
      },
      'Mantine useToggle': function useRow() {
        const [on, toggle] = useMantineToggle();
        return [Number(on), toggle];
      },
      'ahooks useToggle': function useRow() {
        const [on, { toggle }] = useAhooksToggle();
        return [Number(on), toggle];
      },
    },
  },

  History: {
    shows: counted,
    hooks: {
      'enfold useHistory': function useRow() {
        const { state, pushHistory } = useHistory(0);
        return [state, () => pushHistory(state + 1)];
      },
      'Mantine useStateHistory': function useRow() {
        const [state, { set }] = useStateHistory(0);
        return [state, () => set(state + 1)];
      },
      'use-undo': function useRow() {
        const [{ present }, { set }] = useUndo(0);
        return [present, () => set(present + 1)];
      },
    },
  },

  'Fetcher, whose own update sets its data': {
    shows: counted,
    hooks: {
      'enfold useFetcher': function useRow() {
        const { data, setData } = useFetcher(send);
        return [data ?? 0, () => setData((data ?? 0) + 1)];
      },
      'ahooks useRequest': function useRow() {
        const { data, mutate } = useRequest(send, { manual: true });
        return [data ?? 0, () => mutate((data ?? 0) + 1)];
      },
    },
  },
};
