import type { ReactNode } from "react";
import { LiveExample } from "@/components/solver/LiveExample";
import { problemById } from "./bank";

/** A problem of the bank, worked live. */
export function Example({ id }: { id: string }): ReactNode {
  return <LiveExample problem={problemById(id)} />;
}
