/** A variable's index in its model, and in a solution's `values`. */
export type Variable = number;

export type Term = readonly [variable: Variable, coefficient: number];

/** Each variable once: the terms of a plain sum. */
export const sumOf = (variables: readonly Variable[]): Term[] => variables.map((variable) => [variable, 1]);

/** A mixed-integer linear model whose total cost is to be made least. To maximise, give negative costs. */
export class Model {
  readonly costs: number[] = [];
  readonly upperBounds: number[] = [];
  readonly isWhole: boolean[] = [];
  /** The constraints as compressed sparse rows. */
  readonly rows = {
    starts: [0],
    variables: [] as Variable[],
    coefficients: [] as number[],
    least: [] as number[],
    most: [] as number[],
  };

  /** A choice: 0 or 1. */
  binary(cost = 0): Variable {
    return this.#add(cost, 1, true);
  }

  /** Any amount from 0 to `most`. */
  continuous(cost = 0, most = 1): Variable {
    return this.#add(cost, most, false);
  }

  /** A variable may be named only once in a constraint. */
  atLeast(terms: readonly Term[], least: number): void {
    this.#constrain(terms, least, Infinity);
  }

  atMost(terms: readonly Term[], most: number): void {
    this.#constrain(terms, -Infinity, most);
  }

  exactly(terms: readonly Term[], total: number): void {
    this.#constrain(terms, total, total);
  }

  #add(cost: number, most: number, whole: boolean): Variable {
    this.upperBounds.push(most);
    this.isWhole.push(whole);
    return this.costs.push(cost) - 1;
  }

  #constrain(terms: readonly Term[], least: number, most: number): void {
    const { rows } = this;
    for (const [variable, coefficient] of terms) {
      rows.variables.push(variable);
      rows.coefficients.push(coefficient);
    }
    rows.starts.push(rows.variables.length);
    rows.least.push(least);
    rows.most.push(most);
  }
}
