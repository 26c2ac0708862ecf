/** Tells how far a stage has come. */
export type Progress = (stage: string, done: number, total: number) => void;
