import { practiceLink } from "../practice/link";
import { type Item, isOwn } from "./assignment";

/** More than a printed QR code can hold legibly. */
const LONGEST_ADDRESS = 700;

/** The site's address without a final slash, if it is a web address. */
export function siteAddress(typed: string): string | undefined {
  const text = typed.trim();
  const address = /^[a-z][a-z\d+.-]*:(?!\d)/i.test(text) ? text : `https://${text}`;
  if (!text || !URL.canParse(address)) return undefined;
  const { protocol, origin, pathname } = new URL(address);
  return /^https?:$/.test(protocol) ? origin + pathname.replace(/\/(teach\/?)?$/, "") : undefined;
}

/** The course's own problems, for practice with fresh numbers. It holds neither the seed nor anyone's numbers. */
export function practicePath(items: readonly Pick<Item, "problem">[]): string | undefined {
  const ids = items.filter(({ problem }) => !isOwn(problem)).map(({ problem }) => problem.id);
  return ids.length ? practiceLink(ids) : undefined;
}

/** What the sheets' QR code holds, if they can have one. */
export function practiceAddress(site: string, items: readonly Pick<Item, "problem">[]): string | undefined {
  const [base, path] = [siteAddress(site), practicePath(items)];
  return base && path && (base + path).length <= LONGEST_ADDRESS ? base + path : undefined;
}
