/** Reports how many of a stage's items are done. */
export type Progress = (stage: string, done: number, total: number) => void;
