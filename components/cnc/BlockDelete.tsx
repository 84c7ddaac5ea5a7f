import type { ReactNode } from "react";
import type { Setup } from "@/lib/cnc/setup";

interface BlockDeleteProps {
  readonly text: string;
  readonly setup: Setup;
  readonly onChange: (setup: Setup) => void;
}

/** The operator's switch, offered only when the program has a block that it would skip. */
export function BlockDelete({ text, setup, onChange }: BlockDeleteProps): ReactNode {
  if (!text.includes("/") || !/^[ \t]*\/(?!\/)/m.test(text)) return null;
  return (
    <label className="toolbar">
      <input
        type="checkbox"
        checked={setup.blockDelete ?? false}
        onChange={(event) => onChange({ ...setup, blockDelete: event.target.checked })}
      />
      Block delete
    </label>
  );
}
