interface SwatchesProps {
  label: string;
  /** Names, with their colours. */
  colors: Record<string, string>;
  value: string;
  onChange: (color: string) => void;
}

export const Swatches = ({ label, colors, value, onChange }: SwatchesProps) => (
  <div className="swatches" role="group" aria-label={label}>
    {Object.entries(colors).map(([name, color]) => (
      <button
        key={name}
        aria-label={name}
        aria-pressed={color === value}
        style={{ background: color }}
        onClick={() => onChange(color)}
      />
    ))}
  </div>
);
