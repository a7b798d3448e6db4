/**
 * Takes the names that each form has, and returns a line for each that a form is missing.
 * `differences` excuses some, as described in patterns.jsx. One that is no longer true gets a line.
 */
export function gapsBetween(namesByForm, differences = []) {
  const forms = new Map(Object.entries(namesByForm).map(([form, names]) => [form, new Set(names)]));
  const gaps = [];

  for (const { form, calls = {} } of differences) {
    for (const [usual, own] of Object.entries(calls)) {
      if (forms.get(form).delete(own)) forms.get(form).add(usual);
      else gaps.push(`${form} is said to have \`${own}\`, but lacks it`);
    }
  }

  const all = [...new Set([...forms.values()].flatMap((names) => [...names]))];
  for (const [form, names] of forms) {
    const excused = differences
      .filter((difference) => difference.form === form)
      .flatMap(({ lacks = [], only }) =>
        only ? all.filter((name) => !only.includes(name)) : lacks,
      );
    for (const name of new Set([...all, ...excused])) {
      if (!all.includes(name)) gaps.push(`${form} is said to lack \`${name}\`, which no form has`);
      else if (!excused.includes(name) && !names.has(name)) gaps.push(`${form} lacks \`${name}\``);
      else if (excused.includes(name) && names.has(name)) {
        gaps.push(`${form} is said to lack \`${name}\`, but has it`);
      }
    }
  }
  return gaps;
}
