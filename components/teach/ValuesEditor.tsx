import { type ReactNode, useState } from "react";
import { SymbolText } from "@/components/solver/Symbols";
import { VariablePicker } from "@/components/solver/VariablePicker";
import { LONGEST_LINE } from "@/lib/assignments/assignment";
import type { Problem, Range } from "@/lib/problems/problem";
import { RULES, type Rule, ruleOf, startingText, withoutValue, withRule } from "@/lib/problems/value-rules";
import type { Solver } from "@/lib/solver/solver";
import type { Variable } from "@/lib/solver/variable";
import { inSentence } from "@/lib/text/list";
import type { UnitSystem } from "@/lib/units/kinds";
import { echo, isUnreadable, readQuantity } from "@/lib/units/quantity";
import { NumberField, SelectField, TextField } from "./fields";
import styles from "./teach.module.css";

export interface EditorProps {
  readonly problem: Problem;
  readonly solver: Solver;
  readonly system: UnitSystem;
  readonly onEdit: (changes: Partial<Problem>) => void;
}

interface QuantityFieldProps {
  readonly label: string;
  readonly value: string;
  readonly variable: Variable;
  readonly onChange: (text: string) => void;
}

function QuantityField({ variable, ...field }: QuantityFieldProps): ReactNode {
  const reading = readQuantity(field.value, variable.kind);
  if (isUnreadable(reading)) return <TextField {...field} size="narrow" fault={reading.message} />;
  const isPlain = field.value.startsWith(reading.digits) || echo(reading) === field.value;
  return <TextField {...field} size="narrow" hint={isPlain ? undefined : `Read as ${echo(reading)}`} />;
}

function ListField({
  values,
  onChange,
}: {
  values: readonly string[];
  onChange: (values: string[]) => void;
}): ReactNode {
  const [text, setText] = useState(values.join("; "));
  function read(typed: string): void {
    setText(typed);
    onChange(
      typed
        .split(";")
        .map((value) => value.trim().slice(0, LONGEST_LINE))
        .filter(Boolean),
    );
  }
  return <TextField label="Values, parted by semicolons" longest={2000} value={text} onChange={read} />;
}

interface RangeFieldsProps {
  readonly range: Range;
  readonly variable: Variable;
  readonly system: UnitSystem;
  readonly onChange: (range: Range) => void;
}

function RangeFields({ range, variable, system, onChange }: RangeFieldsProps): ReactNode {
  if ("oneOf" in range) {
    const list = system === "us" && range.us ? "us" : "oneOf";
    return (
      <ListField key={list} values={range[list] ?? []} onChange={(values) => onChange({ ...range, [list]: values })} />
    );
  }
  return (
    <>
      <QuantityField
        label="From"
        variable={variable}
        value={range.from}
        onChange={(from) => onChange({ ...range, from })}
      />
      <QuantityField label="To" variable={variable} value={range.to} onChange={(to) => onChange({ ...range, to })} />
      <NumberField
        label="Step"
        placeholder="automatic"
        value={range.step}
        onChange={(step) => onChange({ ...range, step })}
      />
    </>
  );
}

function ValueRow({
  name,
  variable,
  problem,
  system,
  onEdit,
}: EditorProps & { name: string; variable: Variable }): ReactNode {
  const [text, range, rule] = [problem.given[name], problem.vary?.[name], ruleOf(problem, name)];
  return (
    <fieldset className={styles.value} aria-label={variable.name}>
      <div className={styles.row}>
        <span>
          <b>{variable.name}</b> <SymbolText symbol={variable.symbol} />{" "}
          {text === undefined && <span className="muted">(drawn, but not told to the student)</span>}
        </span>
        <button
          type="button"
          className="button quiet"
          aria-label={`Remove the ${inSentence(variable.name)}`}
          onClick={() => onEdit(withoutValue(problem, name))}
        >
          Remove
        </button>
      </div>
      <div className={styles.fields}>
        {text !== undefined && (
          <SelectField
            label="Chosen"
            value={rule}
            choices={Object.entries(RULES)}
            onChange={(next) => onEdit(withRule(problem, name, next as Rule, variable))}
          />
        )}
        {range ? (
          <RangeFields
            range={range}
            variable={variable}
            system={system}
            onChange={(next) => onEdit({ vary: { ...problem.vary, [name]: next } })}
          />
        ) : (
          <QuantityField
            label={rule === "fixed" ? "Value" : "Printed like"}
            variable={variable}
            value={text ?? ""}
            onChange={(next) => onEdit({ given: { ...problem.given, [name]: next } })}
          />
        )}
      </div>
    </fieldset>
  );
}

/** The givens, and how each variant comes by them. */
export function ValuesEditor(props: EditorProps): ReactNode {
  const { problem, solver, system, onEdit } = props;
  const names = [...new Set([...Object.keys(problem.given), ...Object.keys(problem.vary ?? {})])];
  const unused = Object.entries(solver.variables).filter(
    ([name, { auxiliary }]) => !auxiliary && problem.given[name] === undefined,
  );
  function add(name: string): void {
    const variable = solver.variables[name];
    const outcomes = [problem, solver.example].map(({ given, options }) =>
      solver.solve({ given, options, find: [name] }),
    );
    const value = outcomes
      .map((outcome) => (outcome.ok ? outcome.values[name] : undefined))
      .find((known) => known !== undefined);
    // What is given is no longer asked.
    const find = problem.find.includes(name) ? { find: problem.find.filter((part) => part !== name) } : {};
    if (variable) onEdit({ given: { ...problem.given, [name]: startingText(variable, value, system) }, ...find });
  }
  return (
    <fieldset className={styles.group}>
      <legend>Givens</legend>
      <p className={styles.hint}>
        Type each value with its unit. One in the other system of units is converted to a round value. A draw that is
        impossible or unusual is passed over.
      </p>
      {names.map((name) => {
        const variable = solver.variables[name];
        return variable && <ValueRow key={name} {...props} name={name} variable={variable} />;
      })}
      <VariablePicker
        label="Add a given"
        variables={solver.variables}
        among={unused.map(([name]) => name)}
        onPick={add}
      />
    </fieldset>
  );
}
