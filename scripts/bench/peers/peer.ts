interface Task {
  /** It holds edges.csv: id, from, to, miles with the line, and miles against it. A way that is not allowed is -1. */
  folder: string;
  from: number[];
  to: number[];
  runs: number;
}

/** The time of each run without loading, and the miles row by row. Null when the peer is not installed. */
export type Peer = (task: Task) => { ms: number[]; miles: number[] } | null;
