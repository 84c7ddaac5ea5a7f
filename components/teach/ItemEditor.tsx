import type { ReactNode } from "react";
import type { LoadedSolver } from "@/components/solver/load";
import { OptionField } from "@/components/solver/OptionField";
import { VariablePicker } from "@/components/solver/VariablePicker";
import { type Item, MOST_MARKS, MOST_TOLERANCE } from "@/lib/assignments/assignment";
import { marksFor, type Part, partLetter } from "@/lib/assignments/parts";
import type { Problem } from "@/lib/problems/problem";
import { edited, plainWording } from "@/lib/problems/reword";
import { isModel } from "@/lib/solver/model";
import { optionText } from "@/lib/solver/options";
import { inSentence } from "@/lib/text/list";
import type { UnitSystem } from "@/lib/units/kinds";
import { ListButtons, NumberField, TextField } from "./fields";
import styles from "./teach.module.css";
import { type EditorProps, ValuesEditor } from "./ValuesEditor";

interface ItemEditorProps extends LoadedSolver {
  readonly item: Item;
  readonly system: UnitSystem;
  /** Those of a sample, for a search, which chooses its own. */
  readonly parts: readonly Part[];
  readonly onChange: (item: Item) => void;
}

function PartsEditor({ item, solver, parts, onChange, onEdit }: ItemEditorProps & EditorProps): ReactNode {
  const { find, given } = item.problem;
  const asked = isModel(solver) ? find.map((id) => ({ id, label: solver.variables[id]?.name ?? id })) : parts;
  const open = Object.entries(solver.variables).filter(
    ([name, { auxiliary }]) => !auxiliary && given[name] === undefined && !find.includes(name),
  );
  return (
    <fieldset className={styles.group}>
      <legend>Parts and marks</legend>
      <ol className={styles.list}>
        {asked.map((part, place) => (
          <li key={part.id}>
            <fieldset className={`${styles.value} ${styles.row} ${styles.part}`} aria-label={`Part: ${part.label}`}>
              <span>
                ({partLetter(place)}) {part.label}
              </span>
              <NumberField
                label="Marks"
                whole
                most={MOST_MARKS}
                value={marksFor(item, part)}
                onChange={(marks = 1) => onChange({ ...item, marks: { ...item.marks, [part.id]: marks } })}
              />
              {isModel(solver) && (
                <ListButtons
                  list={find}
                  place={place}
                  fewest={1}
                  name={`the ${inSentence(part.label)}`}
                  onChange={(next) => onEdit({ find: next })}
                />
              )}
            </fieldset>
          </li>
        ))}
      </ol>
      {isModel(solver) && (
        <VariablePicker
          label="Add a part"
          variables={solver.variables}
          among={open.map(([name]) => name)}
          onPick={(name) => onEdit({ find: [...find, name] })}
        />
      )}
      <div className={styles.fields}>
        <NumberField
          label="Tolerance, %"
          placeholder="automatic"
          most={MOST_TOLERANCE}
          value={item.tolerance}
          onChange={(tolerance) => onChange({ ...item, tolerance })}
        />
      </div>
      <p className={styles.hint}>
        Automatic is about 1 %, and more where rounding on the way moves the answer further.
      </p>
    </fieldset>
  );
}

function OptionsEditor({ problem, solver, visuals, system, onEdit }: EditorProps & LoadedSolver): ReactNode {
  const options = Object.entries(solver.options);
  if (!options.length) return null;
  return (
    <fieldset className={styles.group}>
      <legend>Method and equipment</legend>
      <p className={styles.hint}>The key follows these. The preview shows what the sheet says of them.</p>
      {options.map(([id, option]) => (
        <OptionField
          key={id}
          option={option}
          system={system}
          Editor={visuals.editors?.[id]}
          text={problem.options?.[id] === undefined ? undefined : optionText(problem.options[id])}
          onChange={(text) => onEdit({ options: { ...problem.options, [id]: text } })}
        />
      ))}
    </fieldset>
  );
}

export default function ItemEditor(props: ItemEditorProps): ReactNode {
  const { item, solver, onChange } = props;
  const { problem } = item;
  const onEdit = (changes: Partial<Problem>): void => onChange({ ...item, problem: edited(problem, changes, solver) });
  const editor = { ...props, problem, onEdit, system: problem.system ?? props.system };
  const slots = Object.keys(problem.given).map((name) => `{${name}}`);
  return (
    <>
      <PartsEditor {...editor} />
      <ValuesEditor {...editor} />
      <OptionsEditor {...editor} />
      <fieldset className={styles.group}>
        <legend>Words</legend>
        <div className={styles.fields}>
          <TextField label="Problem title" size="wide" value={problem.title} onChange={(title) => onEdit({ title })} />
          <TextField
            label="Wording"
            size="wide"
            rows={5}
            hint={`Each student's values go in place of ${slots.join(" ")}. Check that it asks for the parts above.`}
            value={problem.wording}
            onChange={(wording) => onEdit({ wording })}
          />
        </div>
        <button type="button" className="button" onClick={() => onEdit({ wording: plainWording(problem, solver) })}>
          Replace with a plain wording
        </button>
      </fieldset>
    </>
  );
}
