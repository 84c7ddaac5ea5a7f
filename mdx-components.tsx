import type { MDXComponents } from "mdx/types";
import { Answer, CommonError, Figure, Note, Objectives, Question, Term } from "@/components/lesson/blocks";
import { Link } from "@/components/ui/Link";
import { Scrolls } from "@/components/ui/Scrolls";

// Only components without browser code belong here: every lesson would load it.
const components: MDXComponents = {
  a: Link,
  table: (props) => (
    <Scrolls>
      <table {...props} />
    </Scrolls>
  ),
  Answer,
  CommonError,
  Figure,
  Note,
  Objectives,
  Question,
  Term,
};

export function useMDXComponents(): MDXComponents {
  return components;
}
