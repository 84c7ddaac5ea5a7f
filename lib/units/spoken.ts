const PLURALS: Readonly<Record<string, string>> = {
  m: "metres",
  cm: "centimetres",
  mm: "millimetres",
  µm: "micrometres",
  in: "inches",
  µin: "microinches",
  ft: "feet",
  thou: "thousandths of an inch",
  g: "grams",
  kg: "kilograms",
  lb: "pounds",
  oz: "ounces",
  s: "seconds",
  min: "minutes",
  h: "hours",
  N: "newtons",
  kN: "kilonewtons",
  kgf: "kilograms-force",
  lbf: "pounds-force",
  MPa: "megapascals",
  GPa: "gigapascals",
  psi: "pounds per square inch",
  ksi: "kips per square inch",
  J: "joules",
  W: "watts",
  kW: "kilowatts",
  hp: "horsepower",
  "°": "degrees",
  rad: "radians",
  rev: "revolutions",
  rpm: "revolutions per minute",
  tpi: "threads per inch",
  "%": "per cent",
  "1": "",
};

function spokenAtom(label: string, isPlural: boolean): string {
  const [, atom = "", power = ""] = /^(.*?)([²³]?)$/.exec(label) ?? [];
  const plural = PLURALS[atom] ?? atom;
  const word = isPlural ? plural : plural.replace("feet", "foot").replace(/(?<=ch)es$|s(?=$|-)/, "");
  return ({ "²": "square ", "³": "cubic " }[power] ?? "") + word;
}

/** A unit's label in words, for a screen reader: "newtons per square millimetre". */
export function spokenUnit(label: string): string {
  const sides = label.replace(/[()]/g, "").split("/");
  const words = sides.map((side, place) =>
    side
      .split("·")
      .map((atom, at, all) => spokenAtom(atom, place === 0 && at === all.length - 1))
      .join(" "),
  );
  return words.join(" per ").trim();
}
