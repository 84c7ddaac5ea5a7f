import type { ComponentProps, ReactNode } from "react";
import { sitePath } from "./site-path";

/** A plain link that minds the site's sub-path. Whole-page loads need no router code and work offline. */
export function Link({ href = "", ...rest }: ComponentProps<"a">): ReactNode {
  return <a href={sitePath(href)} {...rest} />;
}
