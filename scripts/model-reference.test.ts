import { expect, it } from "vitest";
import { modelReference } from "./model-reference";

it("keeps docs/models.md in step with the models (npm run docs rewrites it)", async () => {
  await expect(modelReference()).toMatchFileSnapshot("../docs/models.md");
});
