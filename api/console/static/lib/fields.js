// Form fields, drawn from descriptions: { name, label, type, required, choices, example, value }.

import { h } from "./dom.js";

/** A time is plain text, because a browser's own picker may insist on AM and PM. */
const INPUT_TYPES = {
  date: "date",
  datetime: "datetime-local",
  file: "file",
  number: "number",
  password: "password",
  search: "search",
};
const LISTS = new Set(["list", "units"]);
/** The datalists that `centre.js` keeps in the page. */
const SUGGESTIONS = { unit: "known-units", call_type: "known-call-types" };

/** A browser's own picker would refuse the words that may stand in place of a date. */
const withWordsAllowed = (description) =>
  description.type === "datetime" && description.choices?.length > 0
    ? {
        ...description,
        type: "text",
        value: description.value?.replace(/(?<=\d)T/, " "),
        example: "March 6, 6 PM",
        hint: `A date and time, or ${description.choices.join(" or ")}`,
      }
    : description;

export function field(given) {
  const description = withWordsAllowed(given);
  const { name, label, type, required, value, hint, wide } = description;
  if (type === "flag") {
    return h(
      "label.flag",
      { key: name },
      h("input", { type: "checkbox", name, checked: !!value }),
      label,
    );
  }
  const note = hint ?? (LISTS.has(type) && !description.example && "Separate with commas");
  return h(
    "label.field",
    { key: name, class: (wide || type === "long_text") && "wide" },
    h("span", label, required && h("span.required", { "aria-hidden": true }, " *")),
    control(description),
    note && h("small", note),
  );
}

/** What the form holds, by field name. A blank number is null. */
export function valuesOf(form, descriptions) {
  const valueOf = ({ name, type }) => {
    const input = form.elements.namedItem(name);
    if (type === "flag") return input.checked;
    if (type === "number") return input.value === "" ? null : input.valueAsNumber;
    if (type === "file") return input.files[0];
    if (type === "password") return input.value;
    if (!LISTS.has(type)) return input.value.trim();
    return input.value
      .split(/[,;]/)
      .map((item) => item.trim())
      .filter(Boolean);
  };
  return Object.fromEntries(descriptions.map((each) => [each.name, valueOf(each)]));
}

function control({ name, type, required, choices, example, value, autofocus, autocomplete }) {
  const shared = { name, required, autofocus, placeholder: example ? `e.g. ${example}` : null };
  if (type === "choice") {
    const options = choices.map((each) => (Array.isArray(each) ? each : [each, each]));
    const isChosen = ([choice]) => String(choice) === String(value);
    const blank = (!required || !options.some(isChosen)) && !options.some(([each]) => each === "");
    return h(
      "select",
      { name, required, autofocus },
      blank && h("option", { value: "" }, ""),
      options.map((each) => h("option", { value: each[0], selected: isChosen(each) }, each[1])),
    );
  }
  if (type === "long_text") return h("textarea", { ...shared, rows: 3 }, value);
  return h("input", {
    ...shared,
    type: INPUT_TYPES[type] ?? "text",
    value: Array.isArray(value) ? value.join(", ") : value,
    list: SUGGESTIONS[type],
    autocomplete: autocomplete ?? "off",
    spellcheck: "false",
  });
}
