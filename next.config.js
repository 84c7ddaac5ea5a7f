import createMDX from "@next/mdx";

const basePath = (process.env.SWARF_BASE_PATH ?? "").replace(/\/+$/, "");

// Turbopack takes plugins by name.
const withMDX = createMDX({
  options: {
    remarkPlugins: ["remark-gfm", "remark-math"],
    rehypePlugins: ["rehype-slug", "rehype-katex"],
  },
});

export default withMDX({
  output: "export",
  distDir: process.env.SWARF_OUT,
  trailingSlash: true,
  basePath,
  env: { NEXT_PUBLIC_BASE_PATH: basePath },
  devIndicators: false,
  agentRules: false,
  experimental: { agentUpgrade: false },
  // `npm test` checks the types; the build need not do it again.
  typescript: { ignoreBuildErrors: true },
});
