export type Role = "id" | "name" | "first" | "last";

/** By role, the headings that systems and people use, best first: an institution's number before a system's own id. */
const HEADINGS: Readonly<Record<Role, readonly RegExp[]>> = {
  id: [
    /^(sisuserid|orgdefinedid|idnumber|idnummer|numerodidentification|numerodeid|numerodeidentificacao|codiceidentificativo)$/,
    /^(student|university|univ|candidate|register|registration|regd?|enroll?ment|matric|matriculation|admission|hallticket)(id|no|nr|num|number|code)(no|number)?$/,
    /^(matrikel(nummer|nr)|matricul[ae]|matricola|studentnummer|numeroetudiant|usn|prn|学号)$/,
    /^roll(no|num|number)?$/,
    /^(id|idno|sid|uid|userid|identifier)$/,
    /^(username|sisloginid|login|loginid|netid|anmeldename|nomdutilisateur|nombredeusuario)$/,
    /^(email|emailaddress|emailid|mail|emailadresse?|adressedecourriel|courriel|direcciondecorreo|correo|enderecodeemail|indirizzoemail)$/,
  ],
  name: [
    /^(fullname|(student|candidate)s?(full)?name|nameof(the)?(student|candidate)s?|nombrecompleto|nomcomplet|姓名)$/,
    /^(names?|students?|naam)$/,
  ],
  first: [/^(firstnames?|givennames?|forenames?|first|vorname|prenom|nombre|nome|voornaam|名)$/],
  last: [/^(lastname|surname|familyname|last|nachname|nom|nomdefamille|apellidos?|sobrenome|cognome|achternaam|姓)$/],
};

const lettersOf = (heading: string): string =>
  heading
    .normalize("NFD")
    .toLowerCase()
    .replace(/(?<=\S)\s*\((?:required|optional|(?:last|first|sur)[^)]*)\)$/, "")
    .replace(/#$/, "no")
    .replace(/[^\p{L}\p{N}]/gu, "");

/** The columns of a row whose heading suits a role, best first. */
export function columnsFor(role: Role, row: readonly string[]): number[] {
  const headings = row.map(lettersOf);
  return HEADINGS[role].flatMap((pattern) => headings.flatMap((text, column) => (pattern.test(text) ? [column] : [])));
}

/** A title may stand above the header, but not at any length. */
const HEADER_WITHIN = 30;

/** The row with the most known headings, and how many it has. */
export function findHeader(rows: readonly (readonly string[])[]): { row: number; known: number } | undefined {
  const counts = rows
    .slice(0, HEADER_WITHIN)
    .map((row) => (["id", "name", "first", "last"] as const).flatMap((role) => columnsFor(role, row)).length);
  const known = Math.max(0, ...counts);
  return known ? { row: counts.indexOf(known), known } : undefined;
}
