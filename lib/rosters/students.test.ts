import { strToU8, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { layoutOf } from "./layout";
import { rowsOfFile } from "./read-rows";
import { type Roster, rosterOf } from "./students";

async function read(file: string | Uint8Array): Promise<Roster> {
  const rows = await rowsOfFile(typeof file === "string" ? Buffer.from(file) : file);
  return rosterOf(rows, layoutOf(rows));
}

const CLASS = [
  { id: "00417", name: "Inés Álvarez" },
  { id: "00552", name: "Sam O'Neil" },
];
const PLAIN = "id,name\n00417,Inés Álvarez\n00552,Sam O'Neil\n";

function workbook(rows: readonly (readonly (string | number)[])[]): Uint8Array {
  const main = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
  const relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const cell = (value: string | number, at: string): string =>
    typeof value === "number"
      ? `<c r="${at}"><v>${value}</v></c>`
      : `<c r="${at}" t="inlineStr"><is><t>${value}</t></is></c>`;
  const data = rows.map(
    (row, y) => `<row r="${y + 1}">${row.map((value, x) => cell(value, `${"ABC"[x]}${y + 1}`)).join("")}</row>`,
  );
  return zipSync({
    "xl/workbook.xml": strToU8(
      `<workbook ${main} xmlns:r="${relations}"><sheets><sheet name="A" sheetId="1" r:id="r1"/></sheets></workbook>`,
    ),
    "xl/_rels/workbook.xml.rels": strToU8(
      `<Relationships><Relationship Id="r1" Type="${relations}/worksheet" Target="worksheets/sheet1.xml"/></Relationships>`,
    ),
    "xl/worksheets/sheet1.xml": strToU8(`<worksheet ${main}><sheetData>${data.join("")}</sheetData></worksheet>`),
  });
}

describe("a class list", () => {
  it.each<[string, string | Uint8Array]>([
    ["plain CSV", PLAIN],
    ["Windows-1252", Buffer.from(PLAIN, "latin1")],
    ["GB 18030", Buffer.from(PLAIN.replace("é", "\xa8\xa6").replace("Á", "\x81\x30\x86\x39"), "latin1")],
    ["UTF-32", new Uint8Array(Uint32Array.from(`\uFEFF${PLAIN}`, (letter) => letter.charCodeAt(0)).buffer)],
    ["Mac Roman", Buffer.from(PLAIN.replace("é", "\x8e").replace("Á", "\xe7"), "latin1")],
    ["numbers under the heading Student", PLAIN.replace("id,name", "Student,Name")],
    ["a remark in a heading", PLAIN.replace("id,name", "Student ID (required),Name")],
    ["ids in brackets", "Inés Álvarez (00417)\nSam O'Neil (00552)"],
    ["decomposed accents", PLAIN.normalize("NFD")],
    [
      "old Mac line endings, bars and capitals",
      PLAIN.replaceAll("\n", "\r").replaceAll(",", "|").replace("id|name", "ID|NAME"),
    ],
    [
      "a title, a separator hint and empty rows",
      `sep=;\nMachining 2, spring\n\n${PLAIN.replaceAll(",", ";").replaceAll("\n", "\n;\n")}`,
    ],
    ["spaces and quotes around cells", 'id , name\n="00417", "Inés Álvarez"\n 00552 , Sam O\'Neil '],
    ["a fence copied with it", `\`\`\`csv\n${PLAIN}\`\`\``],
    ["no header, name first", "Inés Álvarez\t00417\nSam O'Neil\t00552"],
    ["no separator but a space", "00417 Inés Álvarez\n00552 Sam O'Neil"],
    ["headings in an unknown language", "Sıra,Öğrenci,Adı\n1,00417,Inés Álvarez\n2,00552,Sam O'Neil"],
    [
      "a running number beside the id",
      "Sl. No.,Roll No.,Name of the Student\n1,00417,Inés Álvarez\n2,00552,Sam O'Neil",
    ],
    [
      "Canvas",
      '\uFEFFStudent,ID,SIS User ID,SIS Login ID\n    Points Possible,,,\n"Álvarez, Inés",91,00417,a\n"O\'Neil, Sam",92,00552,b\n"Student, Test",99,,0f3a',
    ],
    [
      "Moodle in German",
      "Vorname;Nachname;ID-Nummer;E-Mail-Adresse\nInés;Álvarez;00417;a@example.edu\nSam;O'Neil;00552;b@example.edu",
    ],
    [
      "Blackboard's UTF-16",
      Buffer.from(
        "\uFEFFLast Name\tFirst Name\tUsername\tStudent ID\r\nÁlvarez\tInés\ta\t00417\r\nO'Neil\tSam\tb\t00552\r\n",
        "utf16le",
      ),
    ],
    [
      "Brightspace",
      "OrgDefinedId,Username,Last Name,First Name,End-of-Line Indicator\n#00417,#a,Álvarez,Inés,#\n#00552,#b,O'Neil,Sam,#",
    ],
    [
      "an xlsx workbook",
      workbook([
        ["Machining 2"],
        ["S.No", "Register No", "Name"],
        [1, "00417", "Inés Álvarez"],
        [2, "00552", "Sam O'Neil"],
      ]),
    ],
  ])("is read from %s", async (_, file) => {
    expect(await read(file)).toEqual({ students: CLASS, notices: [] });
  });

  it("takes names alone as their own ids", async () => {
    const { students } = await read("Inés Álvarez\nSam O'Neil");
    expect(students).toEqual(CLASS.map(({ name }) => ({ id: name, name })));
    expect((await read("Name\nÁlvarez, Inés\nO'Neil, Sam")).students[1]?.name).toBe("O'Neil, Sam");
  });

  it("falls back on the address where an id is blank, and skips a gradebook's own rows", async () => {
    const { students } = await read(
      "Last Name,First Name,ID number,Email Address\nDate,,,\nPoints,,,\nA,B,7,b@example.edu\nC,D,,d@example.edu",
    );
    expect(students.map(({ id }) => id)).toEqual(["7", "d@example.edu"]);
  });

  it("reports duplicates and loses nobody", async () => {
    const { students, notices } = await read(`${PLAIN}00417,Inés Álvarez\n00552,Kim Lee\n,Jo Park`);
    expect(students.map(({ id }) => id)).toEqual(["00417", "00552", "00552 (2)", "Jo Park"]);
    expect(notices).toEqual([
      "Duplicate rows, counted once: Inés Álvarez (00417).",
      "Duplicate ids, told apart by a number: Kim Lee is now 00552 (2).",
      "No id, so the name stands in for it: Jo Park.",
    ]);
  });

  it("warns of names in another code page, and of ids that a spreadsheet has shortened", async () => {
    const { notices } = await read(Buffer.from("id,name\n1.23457E+11,\xcc\xe0\xf0\xe8\xff", "latin1"));
    expect(notices).toEqual([expect.stringContaining("shortened these ids"), expect.stringContaining("CSV UTF-8")]);
  });

  it("holds up to 5000 students", async () => {
    const list = (count: number): string =>
      `id,name\n${Array.from({ length: count }, (_, n) => `s${n},A B`).join("\n")}`;
    expect((await read(list(5000))).students).toHaveLength(5000);
    await expect(read(list(5001))).rejects.toThrow("more than 5000");
    await expect(read(list(200_000))).rejects.toThrow("more than 5000");
  });

  it.each<[string | Uint8Array, string]>([
    ["", "holds no students"],
    ["id,name\n", "holds no students"],
    ['id,name\n1,"Sam\n2,Kim', 'never closed, near: 1,"Sam'],
    ["%PDF-1.4\n", "not a class list"],
    [Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0), "Excel 97"],
    [zipSync({ "a.txt": strToU8("a") }), "not an xlsx workbook"],
  ])("is refused with its cause (%#)", async (file, cause) => {
    await expect(read(file)).rejects.toThrow(cause);
  });
});

describe("a list typed or saved in haste", () => {
  const namesIn = async (file: string | Uint8Array): Promise<string[]> =>
    (await read(file)).students.map(({ id, name }) => (id === name ? id : `${id}=${name}`));

  it.each([
    ["name,id\nÁlvarez, Inés,00417\nSam,00552", ["00417=Álvarez, Inés", "00552=Sam"]],
    ["Ann Lee, Bob Ray, Cy Dee", ["Ann Lee", "Bob Ray", "Cy Dee"]],
    ["Ann Lee <a@x.edu>; Bob Ray <b@x.edu>", ["a@x.edu=Ann Lee", "b@x.edu=Bob Ray"]],
    ["Class list\nAnn\n}\n---", ["Ann", "}"]],
    ["Name,Quiz 1,Phone\nAnn,100,555-1234\nBob,87,555-9999", ["Ann", "Bob"]],
  ])("%j", async (text, students) => {
    expect(await namesIn(text)).toEqual(students);
  });

  it.each([
    ["cdf5c3f7", "王明", /GB 18030/],
    ["b1e8b9cec1f6", "김민지", /Korean/],
    ["8e52936391be9859", "山田太郎", /Japanese/],
    ["a4fda470a9fa", "王小明", /Big5/],
  ])("is read from the code page of %s, with a notice", async (hex, name, notice) => {
    const notices: string[] = [];
    const file = Buffer.concat([Buffer.from("id,name\n1,"), Buffer.from(hex, "hex")]);
    expect((await rowsOfFile(file, (text) => notices.push(text)))[1]).toEqual(["1", name]);
    expect(notices.join()).toMatch(notice);
  });

  it("skips a footer, and says so", async () => {
    expect(await read(`${PLAIN}Page 1 of 1,`)).toEqual({
      students: CLASS,
      notices: [expect.stringContaining("Page 1")],
    });
  });

  it("loses only the name that holds a stray byte", async () => {
    const file = Buffer.concat([Buffer.from(`${PLAIN}00689,明 王\n7,Zo`), Buffer.from([0xeb])]);
    expect(await namesIn(file)).toContain("00417=Inés Álvarez");
    expect((await read(file)).notices.join()).toMatch(/lost letters.*Zo/);
  });
});
