/** The methods that suit a problem, led by the one asked for if it is among them. */
export const methodsFrom = <Method extends string>(asked: string | undefined, suitable: readonly Method[]): Method[] =>
  suitable.toSorted((a, b) => Number(b === asked) - Number(a === asked));
