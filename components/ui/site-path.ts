/** Puts the hosting sub-path before a path that starts at the site's root. */
export function sitePath(path: string): string {
  return path.startsWith("/") ? `${process.env.NEXT_PUBLIC_BASE_PATH ?? ""}${path}` : path;
}
