import { describe, expect, it } from "vitest";
import { progressFileText, readProgressFile } from "./progress-file";
import { KEY_PREFIX, type Shelf } from "./shelf";
import { createProgressStore, type Progress } from "./store";
import { idOf } from "./work";
import { workWith } from "./work.fixture";

function fakeShelf(stored = new Map<string, string>(), limits = { isFull: false }): Shelf {
  return {
    keys: () => [...stored.keys()],
    get: (key) => stored.get(key) ?? null,
    set(key, text) {
      if (limits.isFull) throw new Error("Quota exceeded");
      stored.set(key, text);
    },
    remove: (key) => void stored.delete(key),
  };
}

function openTab(shelf: Shelf): () => Progress {
  const { getState } = createProgressStore(shelf);
  getState().refresh();
  return getState;
}

const problemsIn = (tab: () => Progress): string[] => Object.values(tab().works).map(({ problem }) => problem);
const [first, second] = [workWith("first", ["wrong"]), workWith("second", ["right"])];

describe("two tabs", () => {
  it("keep both of two problems, though neither tab has heard of the other", () => {
    const shelf = fakeShelf();
    const [a, b] = [openTab(shelf), openTab(shelf)];
    a().save([first]);
    b().save([second]);
    expect(problemsIn(openTab(shelf))).toEqual(["first", "second"]);
  });

  it("keep what each did on the same problem", () => {
    const shelf = fakeShelf();
    const [a, b] = [openTab(shelf), openTab(shelf)];
    a().save([{ ...first, drafts: { x: ["12"] } }]);
    b().save([{ ...first, entries: [{ kind: "hint", at: 9, part: "x" }], drafts: { y: ["3"] }, changedAt: 9 }]);
    const work = openTab(shelf)().works[idOf(first)];
    expect(work?.entries.map(({ kind }) => kind)).toEqual(["answer", "hint"]);
    expect(work?.drafts).toEqual({ x: ["12"], y: ["3"] });
  });

  it("both forget what one clears, and nothing else in storage goes", () => {
    const stored = new Map([["swarf.preferences", "{}"]]);
    const [a, b] = [openTab(fakeShelf(stored)), openTab(fakeShelf(stored))];
    b().save([first]);
    a().clear();
    b().refresh();
    expect(problemsIn(b)).toEqual([]);
    expect([...stored.keys()]).toEqual(["swarf.preferences"]);
  });
});

describe("storage", () => {
  it("that is full keeps what it held, and takes the rest once there is room", () => {
    const limits = { isFull: false };
    const shelf = fakeShelf(new Map(), limits);
    const tab = openTab(shelf);
    tab().save([first]);
    limits.isFull = true;
    tab().save([second]);
    tab().refresh();
    expect([problemsIn(tab), tab().unsaved]).toEqual([["first", "second"], [idOf(second)]]);
    expect(problemsIn(openTab(shelf))).toEqual(["first"]);
    limits.isFull = false;
    tab().save([first]);
    expect([problemsIn(openTab(shelf)), tab().unsaved]).toEqual([["first", "second"], []]);
  });

  it("that is blocked leaves the page working, and says so", () => {
    const refuse = (): never => {
      throw new Error("Access denied");
    };
    const tab = openTab({ keys: refuse, get: refuse, set: refuse, remove: refuse });
    tab().save([first]);
    expect([problemsIn(tab), tab().isBlocked]).toEqual([["first"], true]);
  });

  it.each(["{not json", "null", JSON.stringify({ ...first, version: 2 })])(
    "that holds %s reports it and never writes over it",
    (text) => {
      const stored = new Map([[KEY_PREFIX + idOf(first), text]]);
      const tab = openTab(fakeShelf(stored));
      expect(Object.values(tab().damaged)).toEqual([text]);
      tab().save([first]);
      tab().refresh();
      expect([problemsIn(tab), Object.values(tab().damaged)]).toEqual([["first"], [text]]);
    },
  );
});

describe("a progress file", () => {
  it("reads back as it was written, and importing it twice adds nothing", () => {
    const read = readProgressFile(progressFileText([first, second], {}));
    expect(read).toEqual({ works: [first, second], skipped: 0 });
    const tab = openTab(fakeShelf());
    tab().save([first, second]);
    tab().save([first, second]);
    expect(Object.values(tab().works)).toEqual([first, second]);
  });

  it("of version 1 stays readable", () => {
    const text = `{"format":"swarf-progress","version":1,"works":[{"version":1,"problem":"taper-set-over","seed":"k3","system":"us","numbers":"2 in|1.5 in","parts":["setOver"],"entries":[{"kind":"hint","at":5,"part":"setOver"}],"drafts":{"setOver":["0.2"]},"changedAt":6},{"problem":7}]}`;
    expect(readProgressFile(text)).toMatchObject({ works: [{ problem: "taper-set-over" }], skipped: 1 });
  });

  it.each([
    ["name,mark", "not a progress file"],
    ['{"format":"swarf-progress","version":2,"works":[]}', "version 2"],
  ])("such as %s is refused with the reason", (text, reason) => {
    expect(readProgressFile(text)).toEqual({ error: expect.stringContaining(reason) });
  });
});
