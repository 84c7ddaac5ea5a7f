import { type ReactNode, useCallback, useState } from "react";
import { type Field, fieldText } from "@/lib/inputs/field";
import { without } from "@/lib/inputs/inputs";
import { givenText } from "@/lib/problems/wording";
import type { Option } from "@/lib/solver/options";
import { variableIn } from "@/lib/solver/variable";
import styles from "./fields.module.css";
import { GivenField } from "./GivenField";
import { OptionField } from "./OptionField";
import { SymbolText } from "./Symbols";
import type { Session } from "./use-session";

function PrintedGivens({ solver, inputs, decimalMark }: Session): ReactNode {
  // A text option is data, which the steps print in full.
  const options = Object.entries(solver.options).filter(([id, { type }]) => type !== "text" && id in inputs.options);
  return (
    <table className="print-only">
      <tbody>
        {Object.entries(inputs.given).map(([name, field]) => {
          const variable = variableIn(solver.variables, name);
          return (
            <tr key={name}>
              <td>
                {variable.name} <SymbolText symbol={variable.symbol} name={name} />
              </td>
              <td>{givenText(fieldText(field, variable, decimalMark), solver.variables, name)}</td>
            </tr>
          );
        })}
        {options.map(([id, option]) => {
          const text = inputs.options[id] ?? "";
          const named =
            option.type === "choice" ? option.choices[text] : option.type === "lists" && option.presets?.[text]?.name;
          return (
            <tr key={id}>
              <td>{option.name}</td>
              <td>{named || text}</td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

interface GivensProps {
  readonly session: Session;
  /** The means to add a given. With it, givens can be removed too. */
  readonly adder?: ReactNode;
}

export function Givens({ session, adder }: GivensProps): ReactNode {
  const { solver, visuals, inputs, setInputs, outcome, decimalMark } = session;
  const [lastEdited, setLastEdited] = useState<string>();
  const change = useCallback(
    (name: string, field: Field) => {
      setLastEdited(name);
      setInputs((old) => ({ ...old, given: { ...old.given, [name]: field } }));
    },
    [setInputs],
  );
  const remove = useCallback(
    (name: string) => setInputs((old) => ({ ...old, given: without(old.given, name) })),
    [setInputs],
  );
  // Values that cannot stand together are marked at the field last edited.
  const faultOf = (name: string): string | undefined =>
    outcome.ok
      ? undefined
      : outcome.faults.find(({ kind, variables }) =>
          kind === "input" ? variables[0] === name : kind === "impossible" && name === lastEdited,
        )?.message;
  const [setAtFirst] = useState(inputs.options);
  const isProminent = ([id, { type }]: [string, Option]): boolean =>
    id in setAtFirst ||
    type === "list" ||
    type === "lists" ||
    (type === "text" && !Object.keys(solver.example.given).length);
  const optionField = ([id, option]: [string, Option]): ReactNode => (
    <OptionField
      key={id}
      option={option}
      text={inputs.options[id]}
      Editor={visuals.editors?.[id]}
      system={inputs.system}
      fault={faultOf(id)}
      onChange={(text) =>
        setInputs((old) => ({
          ...old,
          options: text === undefined ? without(old.options, id) : { ...old.options, [id]: text },
        }))
      }
    />
  );
  const options = Object.entries(solver.options);
  const tucked = options.filter((entry) => !isProminent(entry));
  return (
    <>
      <fieldset className={`${styles.givens} screen-only`} disabled={!session.isLive}>
        <legend className={adder ? "eyebrow" : "visually-hidden"}>Given</legend>
        <div className={styles.grid}>
          {Object.entries(inputs.given).map(([name, field]) => (
            <GivenField
              key={name}
              name={name}
              variable={variableIn(solver.variables, name)}
              field={field}
              system={inputs.system}
              decimalMark={decimalMark}
              fault={faultOf(name)}
              onChange={change}
              onRemove={adder ? remove : undefined}
            />
          ))}
        </div>
        {adder}
        {options.filter(isProminent).map(optionField)}
        {tucked.length > 0 && (
          <details className={styles.more}>
            <summary>{tucked.map(([, { name }]) => name).join(" · ")}</summary>
            {tucked.map(optionField)}
          </details>
        )}
      </fieldset>
      <PrintedGivens {...session} />
    </>
  );
}
