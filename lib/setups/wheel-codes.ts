export interface Code {
  readonly name: string;
  readonly use: string;
}

export interface Abrasive extends Code {
  /** Diamond and CBN wheels give a concentration where others give a structure. */
  readonly superabrasive?: true;
}

const blend: Abrasive = { name: "Aluminium oxide and silicon carbide", use: "A blend, for mixed work." };
const siliconCarbide: Abrasive = {
  name: "Silicon carbide",
  use: "Hard and brittle: for grey cast iron, non-ferrous metals, ceramics and carbide.",
};
const zirconia: Abrasive = { name: "Zirconia alumina", use: "Very tough: for heavy rough grinding." };
const diamond: Abrasive = {
  name: "Diamond",
  use: "For carbide, ceramics and glass, but not for steel.",
  superabrasive: true,
};
const boronNitride: Abrasive = {
  name: "Cubic boron nitride",
  use: "For hardened steels and superalloys.",
  superabrasive: true,
};

/** A code comes before any shorter one that it ends with: SDC is a coated diamond, not a silicon carbide. */
export const ABRASIVES: readonly (readonly [code: string, Abrasive])[] = [
  ["CBNC", { ...boronNitride, name: "Coated cubic boron nitride" }],
  ["CBN", boronNitride],
  ["SIC", siliconCarbide],
  ["DC", { ...diamond, name: "Coated diamond" }],
  ["ZA", zirconia],
  ["AC", blend],
  ["CA", blend],
  ["A", { name: "Aluminium oxide", use: "Tough: for steels and other metals of high tensile strength." }],
  ["C", siliconCarbide],
  ["Z", zirconia],
  ["B", boronNitride],
  ["D", diamond],
];

const oxychloride: Code = { name: "Oxychloride", use: "Cold-setting: for dry disc grinding." };

/** A code comes before any shorter one that it starts with. */
export const BONDS: readonly (readonly [code: string, Code])[] = [
  ["BF", { name: "Reinforced resinoid", use: "Strengthened with fibre: for cutting off and hand-held grinders." }],
  ["RF", { name: "Reinforced rubber", use: "Strengthened with fibre: for thin cut-off wheels." }],
  ["MG", oxychloride],
  ["V", { name: "Vitrified", use: "Rigid and porous: for most precision grinding." }],
  ["B", { name: "Resinoid", use: "Strong and tough: for high speeds, roughing and cutting off." }],
  ["R", { name: "Rubber", use: "Flexible: for thin wheels and regulating wheels." }],
  ["E", { name: "Shellac", use: "Slightly elastic: for a fine finish under light cuts." }],
  ["S", { name: "Silicate", use: "Sheds grains readily: for cool grinding of edge tools." }],
  ["O", oxychloride],
  ["M", { name: "Metal", use: "Holds costly diamond or CBN grains very firmly." }],
];

export const GRITS: readonly number[] = [
  8, 10, 12, 14, 16, 20, 22, 24, 30, 36, 40, 46, 54, 60, 70, 80, 90, 100, 120, 150, 180, 220, 240, 280, 320, 360, 400,
  500, 600, 800, 1000, 1200,
];

/** Further sieves in which diamond and CBN are sold. */
export const SUPERABRASIVE_GRITS: readonly number[] = [50, 140, 170, 200, 230, 270, 325];

/** FEPA sizes of diamond and CBN, in micrometres, that cannot be mistaken for a mesh number. */
export const FEPA_SIZES: readonly number[] = [64, 76, 91, 107, 126, 151, 181, 213, 251, 252, 301];
