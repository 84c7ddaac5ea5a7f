import { isLoose, isOperation, isSingle, opensNegative, type SymbolOf } from "./brackets";
import type { Expression, FunctionName } from "./expression";

const GREEK: Readonly<Record<string, string>> = {
  α: "alpha",
  β: "beta",
  γ: "gamma",
  δ: "delta",
  Δ: "Delta",
  ε: "varepsilon",
  ζ: "zeta",
  η: "eta",
  θ: "theta",
  κ: "kappa",
  λ: "lambda",
  μ: "mu",
  ξ: "xi",
  ρ: "rho",
  σ: "sigma",
  τ: "tau",
  φ: "phi",
  χ: "chi",
  ψ: "psi",
  ω: "omega",
};
const ESCAPES: Readonly<Record<string, string>> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
};
const INVERSE_NAMES: Partial<Record<FunctionName, string>> = {
  asin: "\\sin^{-1}",
  acos: "\\cos^{-1}",
  atan: "\\tan^{-1}",
};

/** Words as TeX, with nothing in them taken for a command. */
export function textToTex(text: string): string {
  return `\\text{${text.replace(/[\\~^{}$&#_%]/g, (mark) => ESCAPES[mark] ?? `\\${mark}`)}}`;
}

/** "F_c", "φ" or "γ̇" as TeX. A subscript of three letters or more is a word, and set upright. */
export function symbolToTex(symbol: string): string {
  const [base = "", subscript] = symbol.split("_");
  const letters = (text: string): string =>
    text.replace(/[Α-ω]/g, (letter) => (GREEK[letter] ? `\\${GREEK[letter]} ` : letter)).trim();
  const main = base.endsWith("\u0307") ? `\\dot{${letters(base.slice(0, -1))}}` : letters(base);
  if (!subscript) return main;
  return `${main}_{${/^[a-z]{3,}/i.test(subscript) ? `\\mathrm{${subscript}}` : letters(subscript)}}`;
}

/** A unit's label as TeX, with the space that parts it from its number. */
export function unitToTex(label: string): string {
  const marks: Readonly<Record<string, string>> = { "": "", "°": "^\\circ", "′": "'", "″": "''" };
  const inside: Readonly<Record<string, string>> = {
    "²": "^2",
    "³": "^3",
    "·": "{\\cdot}",
    µ: "\\mu ",
    ε: "\\varepsilon ",
    "%": "\\%",
    "°": "{}^\\circ ",
  };
  if (label === "1/s") return "\\ \\mathrm{s^{-1}}";
  return (
    marks[label] ?? `\\ \\mathrm{${label.replace(/^1\//, "/").replace(/[²³·µε%°]/g, (mark) => inside[mark] ?? mark)}}`
  );
}

export const digitsToTex = (digits: string): string => digits.replace(/e\+?(-?\d+)$/, "\\times 10^{$1}");

const bracketed = (tex: string): string => (/\\frac|\\sqrt/.test(tex) ? `\\left(${tex}\\right)` : `(${tex})`);

function callToTex(name: FunctionName, args: readonly Expression[], symbolOf: SymbolOf, power = ""): string {
  const inner = args.map((argument) => toTex(argument, symbolOf)).join(",\\ ");
  if (name === "sqrt") return `\\sqrt{${inner}}`;
  if (name === "abs") return `\\left|${inner}\\right|`;
  if (name === "ceil" || name === "floor") return `\\left\\l${name} ${inner}\\right\\r${name}`;
  const bare =
    args.length === 1 &&
    args.every((only) => only.type === "variable" || (only.type === "number" && !opensNegative(only)));
  return `${INVERSE_NAMES[name] ?? `\\${name}`}${power}${bare && name !== "exp" ? ` ${inner}` : bracketed(inner)}`;
}

const lastFactor = (node: Expression): Expression =>
  node.type === "binary" && node.operator === "*" ? lastFactor(node.right) : node;

function productToTex(left: Expression, right: Expression, symbolOf: SymbolOf): string {
  const first = isOperation(left, "+-") ? bracketed(toTex(left, symbolOf)) : toTex(left, symbolOf);
  const second = isLoose(right) ? bracketed(toTex(right, symbolOf)) : toTex(right, symbolOf);
  const before = lastFactor(left);
  // Side by side, two numbers would run together, "2 ½" would be a mixed number, and "sin a b" is unclear.
  const needsSign =
    /^(\d|\(-\d|\\text|\\frac\{[\d(-])/.test(second) ||
    before.type === "words" ||
    (before.type === "number" && before.variable !== undefined && right.type === "pi") ||
    (before.type === "call" && before.name !== "sqrt" && right.type !== "call");
  return `${first}${needsSign ? " \\times " : "\\,"}${second}`;
}

export function toTex(node: Expression, symbolOf: SymbolOf): string {
  const print = (inner: Expression, bracket = false): string =>
    bracket ? bracketed(toTex(inner, symbolOf)) : toTex(inner, symbolOf);
  switch (node.type) {
    case "number":
      return digitsToTex(node.text) + unitToTex(node.unit?.label ?? "");
    case "variable":
      return symbolToTex(symbolOf(node.name));
    case "pi":
      return "\\pi";
    case "words":
      return textToTex(node.text);
    case "notation":
      return node.tex;
    case "negate":
      return `-${print(node.operand, isLoose(node.operand))}`;
    case "call":
      return callToTex(node.name, node.args, symbolOf);
    case "binary": {
      const { left, right } = node;
      switch (node.operator) {
        case "+":
          return `${print(left)} + ${print(right, opensNegative(right))}`;
        case "-":
          return `${print(left)} - ${print(right, isLoose(right))}`;
        case "*":
          return productToTex(left, right, symbolOf);
        case "/":
          return `\\frac{${print(left)}}{${print(right)}}`;
        default: {
          const simpleQuotient =
            right.type === "binary" && right.operator === "/" && isSingle(right.left) && isSingle(right.right);
          const power = `^{${simpleQuotient ? `${print(right.left)}/${print(right.right)}` : print(right)}}`;
          if (left.type === "call" && /^(sin|cos|tan|cot)$/.test(left.name))
            return callToTex(left.name, left.args, symbolOf, power);
          return print(left, !isSingle(left)) + power;
        }
      }
    }
  }
}
