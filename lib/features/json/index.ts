import { applyImplications } from '../../core/parse/requirements.js';
import { finalValueOf, knownValueOf } from '../../core/parse/values.js';
import { isProvisional, lookAhead } from '../../core/sources/look-ahead.js';
import type { Feature, RunView } from '../feature.js';
import { JsonPresenter } from './presenter.js';

/** Decides whether `option.jsonOutput()` is on. While that is not known, what the author's code prints is held back. */
export function jsonOutput(run: RunView): Feature {
  const presenter = new JsonPresenter(run);
  let isDecided = false;
  return {
    beforeStep(): undefined {
      if (isDecided) return;
      const ahead = lookAhead(run.parser);
      presenter.hold();
      presenter.isOn = ahead.scope.slotsWith('setsJson').some(knownValueOf);
      // A lazy command may turn out to take the flag's word for itself.
      isDecided = presenter.isOn && !isProvisional(ahead);
      if (isDecided) presenter.turnOn();
    },
    settle(): undefined {
      const { scope } = run.parser;
      applyImplications(scope.innermost.path);
      if (scope.slotsWith('setsJson').some(finalValueOf)) presenter.turnOn();
      else presenter.release();
    },
    within: (work) => presenter.within(work),
    dismiss: () => presenter.release(),
  };
}
