import { applyImplications } from '../../core/parse/requirements.js';
import { finalValueOf } from '../../core/parse/values.js';
import { lookAhead } from '../../core/sources/look-ahead.js';
import type { Feature, RunView } from '../feature.js';
import { JsonPresenter } from './presenter.js';

/** Decides whether `option.jsonOutput()` is on. While that is not known, what the author's code prints is held back. */
export function jsonOutput(run: RunView): Feature {
  const presenter = new JsonPresenter(run);
  return {
    beforeStep(): undefined {
      if (presenter.isOn) return;
      const flags = lookAhead(run.parser).scope.slotsWith('setsJson');
      if (flags.some(({ last, value, implied }) => (last ? value : implied?.value))) presenter.turnOn();
      else presenter.hold();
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
