import type { ReactNode } from "react";
import { Panels } from "./Panels";

const ARBOR = "M-62 35h124v10h-124z";

function Operation({ work, cutter, holder = ARBOR }: { work: string; cutter: string; holder?: string }): ReactNode {
  return (
    <>
      <path d={work} className="work" />
      <path d={holder} className="machine" />
      <path d={cutter} className="tool" />
    </>
  );
}

export function MillingOperations(): ReactNode {
  return (
    <Panels
      description="Six cuts, seen along the feed. Slab, slot, straddle and form milling use cutters on a horizontal arbor. Face and end milling use a vertical spindle."
      sketches={{
        Slab: <Operation work="M-34 68h68v37h-68z" cutter="M-44 12h88v56h-88z" />,
        Slot: <Operation work="M-45 60h37v18h16v-18h37v45h-90z" cutter="M-8 2h16v76h-16z" />,
        Straddle: <Operation work="M-20 54h40v24h28v27h-96v-27h28z" cutter="M-34 2h14v76h-14zM20 2h14v76h-14z" />,
        Form: (
          <Operation
            work="M-45 62h29a16 16 0 0 0 32 0h29v43h-90z"
            cutter="M-16 18a16 16 0 0 1 32 0v44a16 16 0 0 1 -32 0z"
          />
        ),
        Face: (
          <Operation work="M-36 68h72v37h-72z" cutter="M-40 42h80l10 18l-6 8h-88l-6 -8z" holder="M-14 2h28v40h-28z" />
        ),
        End: <Operation work="M-45 56h55v24h35v25h-90z" cutter="M10 30h20v50h-20z" holder="M4 2h32v28h-32z" />,
      }}
    />
  );
}
