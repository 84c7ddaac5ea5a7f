import { escapeXml } from "./html";

/** A numerical question. `text` and `feedback` are HTML. */
export interface QtiItem {
  readonly title: string;
  readonly text: string;
  readonly feedback: string;
  readonly low: string;
  readonly high: string;
}

/** Canvas draws one of the items for each student. */
export interface QtiGroup {
  readonly title: string;
  readonly marks: number;
  readonly items: readonly QtiItem[];
}

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

const material = (html: string): string =>
  `<material><mattext texttype="text/html">${escapeXml(html)}</mattext></material>`;
const field = (label: string, entry: string | number): string =>
  `<qtimetadatafield><fieldlabel>${label}</fieldlabel><fieldentry>${entry}</fieldentry></qtimetadatafield>`;

const itemXml = (item: QtiItem, ident: string, marks: number): string => `
        <item ident="${ident}" title="${escapeXml(item.title)}">
          <itemmetadata><qtimetadata>${field("question_type", "numerical_question")}${field("points_possible", marks)}</qtimetadata></itemmetadata>
          <presentation>
            ${material(item.text)}
            <response_str ident="response1" rcardinality="Single"><render_fib fibtype="Decimal"><response_label ident="answer1"/></render_fib></response_str>
          </presentation>
          <resprocessing>
            <outcomes><decvar maxvalue="100" minvalue="0" varname="SCORE" vartype="Decimal"/></outcomes>
            <respcondition continue="Yes"><conditionvar><other/></conditionvar><displayfeedback feedbacktype="Response" linkrefid="general_fb"/></respcondition>
            <respcondition continue="No">
              <conditionvar><vargte respident="response1">${item.low}</vargte><varlte respident="response1">${item.high}</varlte></conditionvar>
              <setvar action="Set" varname="SCORE">100</setvar>
            </respcondition>
          </resprocessing>
          <itemfeedback ident="general_fb"><flow_mat>${material(item.feedback)}</flow_mat></itemfeedback>
        </item>`;

const groupXml = ({ title, marks, items }: QtiGroup, ident: string): string => `
      <section ident="${ident}" title="${escapeXml(title)}">
        <selection_ordering><selection><selection_number>1</selection_number><selection_extension><points_per_item>${marks}</points_per_item></selection_extension></selection></selection_ordering>${items.map((item, place) => itemXml(item, `${ident}_v${place + 1}`, marks)).join("")}
      </section>`;

/** The files of a QTI 1.2 package as Canvas reads it, by path. `description` is HTML. */
export function qtiFiles(
  id: string,
  title: string,
  description: string,
  groups: readonly QtiGroup[],
): Record<string, string> {
  const [quiz, meta] = [`${id}/${id}.xml`, `${id}/assessment_meta.xml`];
  return {
    "imsmanifest.xml": `${DECLARATION}
<manifest identifier="${id}_manifest" xmlns="http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1">
  <metadata><schema>IMS Content</schema><schemaversion>1.1.3</schemaversion></metadata>
  <organizations/>
  <resources>
    <resource identifier="${id}" type="imsqti_xmlv1p2"><file href="${quiz}"/><dependency identifierref="${id}_meta"/></resource>
    <resource identifier="${id}_meta" type="associatedcontent/imscc_xmlv1p1/learning-application-resource" href="${meta}"><file href="${meta}"/></resource>
  </resources>
</manifest>
`,
    [quiz]: `${DECLARATION}
<questestinterop xmlns="http://www.imsglobal.org/xsd/ims_qtiasiv1p2">
  <assessment ident="${id}" title="${escapeXml(title)}">
    <section ident="root_section">${groups.map((group, place) => groupXml(group, `${id}_g${place + 1}`)).join("")}
    </section>
  </assessment>
</questestinterop>
`,
    [meta]: `${DECLARATION}
<quiz identifier="${id}" xmlns="http://canvas.instructure.com/xsd/cccv1p0">
  <title>${escapeXml(title)}</title>
  <description>${escapeXml(description)}</description>
  <quiz_type>assignment</quiz_type>
  <points_possible>${groups.reduce((sum, { marks }) => sum + marks, 0)}</points_possible>
  <allowed_attempts>1</allowed_attempts>
</quiz>
`,
  };
}
