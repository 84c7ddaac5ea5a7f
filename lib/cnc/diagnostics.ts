import { LIMITS } from "./limits";

export interface Diagnostic {
  readonly line: number;
  readonly severity: "error" | "warning";
  readonly message: string;
}

/** A fault in the program that ends the block in hand. It belongs to that block's line unless it names another. */
export class Alarm extends Error {
  constructor(
    message: string,
    readonly line?: number,
  ) {
    super(message);
  }
}

/** A limit has been passed, so looking for further faults would only take time. */
export class Overrun extends Alarm {}

/** Collects each finding once, however often its line is run. */
export class Diagnostics {
  private readonly found = { error: new Map<string, Diagnostic>(), warning: new Map<string, Diagnostic>() };
  private readonly topics = new Set<string>();

  error(line: number, message: string): void {
    this.add({ line, severity: "error", message });
  }

  warn(line: number, message: string): void {
    this.add({ line, severity: "warning", message });
  }

  /** True only the first time that a topic comes up, for faults that would otherwise mark every later line. */
  isNew(topic: string): boolean {
    if (this.topics.has(topic)) return false;
    this.topics.add(topic);
    return true;
  }

  get full(): boolean {
    return this.found.error.size >= LIMITS.diagnostics;
  }

  list(): Diagnostic[] {
    return [...this.found.error.values(), ...this.found.warning.values()].sort((a, b) => a.line - b.line);
  }

  private add(diagnostic: Diagnostic): void {
    const found = this.found[diagnostic.severity];
    if (found.size < LIMITS.diagnostics) found.set(`${diagnostic.line} ${diagnostic.message}`, diagnostic);
  }
}
