import { Edits } from '../../.build/support/edits.js';
import { Scope } from '../../.build/support/scope.js';

QUnit.module('scope', () => {
  QUnit.test('undoes in reverse order, once, with its children', (assert) => {
    const [scope, log] = [new Scope(), []];
    scope.defer(() => log.push('first'));
    scope.child().defer(() => log.push('child'));
    const early = scope.child();
    early.defer(() => log.push('early'));
    early.close();
    scope.close();
    scope.close();
    scope.defer(() => log.push('late'));
    assert.deepEqual(log, ['early', 'child', 'first', 'late']);
  });

  QUnit.test('edits by two owners come back to the first spelling, in either order', (assert) => {
    for (const markup of [
      '<p></p>',
      '<p class="" style=""></p>',
      '<p class="on  b" style="TOP:1px"></p>',
    ]) {
      for (const order of [
        [0, 1],
        [1, 0],
      ]) {
        const holder = Object.assign(document.createElement('div'), { innerHTML: markup });
        const scopes = [new Scope(), new Scope()];
        const [one, two] = scopes.map((scope) => new Edits(scope));
        one.toggleClass(holder.firstChild, 'on', false);
        one.setStyle(holder.firstChild, 'top', '5px');
        two.toggleClass(holder.firstChild, 'x y', true);
        two.setStyle(holder.firstChild, 'left', '5px');
        for (const index of order) scopes[index].close();
        assert.strictEqual(holder.innerHTML, markup);
      }
    }
  });
});
