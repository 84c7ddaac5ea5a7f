export interface Lesson {
  readonly id: string;
  /** The id of its unit. */
  readonly unit: string;
  /** Such as "1.4". */
  readonly number: string;
  readonly title: string;
  readonly summary: string;
  readonly href: string;
}

export interface Unit {
  readonly id: string;
  readonly number: number;
  readonly title: string;
  readonly lessons: readonly Lesson[];
}
