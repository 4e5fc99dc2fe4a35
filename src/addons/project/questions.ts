// Look-ups wait for each other, and real code has circles: `A = B; B = A`. This is what makes them end.

/** How many answers may wait for each other, as in a chain of aliases. Far more would overflow the stack. */
const MOST_WAITING = 300;

export class Questions {
  #waiting = 0;

  /** Works an answer out once. A question that comes up again meanwhile gets `meanwhile`. */
  once<Answer>(answers: Map<string, Answer>, question: string, meanwhile: Answer, work: () => Answer): Answer {
    const known = answers.get(question);
    if (known !== undefined) return known;
    return this.nested(meanwhile, () => {
      answers.set(question, meanwhile);
      const answer = work();
      answers.set(question, answer);
      return answer;
    });
  }

  nested<Answer>(tooDeep: Answer, work: () => Answer): Answer {
    if (this.#waiting === MOST_WAITING) return tooDeep;
    this.#waiting++;
    const answer = work();
    this.#waiting--;
    return answer;
  }
}
