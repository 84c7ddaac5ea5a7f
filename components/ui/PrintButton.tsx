"use client";

import type { ComponentProps, MouseEvent, ReactNode } from "react";

import { readyToPrint } from "./before-print";

async function printAlone({ currentTarget }: MouseEvent): Promise<void> {
  const section = currentTarget.closest("section");
  section?.setAttribute("data-print-alone", "");
  addEventListener("afterprint", () => section?.removeAttribute("data-print-alone"), { once: true });
  await readyToPrint();
  print();
}

/** Prints the section that holds it and nothing else, or the whole page where no section does. */
export function PrintButton(props: ComponentProps<"button">): ReactNode {
  return <button type="button" className="button" onClick={printAlone} {...props} />;
}
