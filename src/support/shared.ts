const STORE = Symbol.for('jquery-scrollnav');

/**
 * State that a page has only one of. Each script file holds its own copy of the code, and a file
 * may be loaded twice, so the state is kept where every copy finds it. It is made on first use.
 */
export function shared<State>(name: string, create: () => State): () => State {
  return () => {
    const realm = globalThis as { [STORE]?: Record<string, unknown> };
    return ((realm[STORE] ??= {})[name] ??= create()) as State;
  };
}
