import { expect, it } from '@jest/globals';
import { AWKWARD } from '../fixtures/completing.js';

export const LEFT = '\x02';
export const deployed = (...words) => ['deploy', ...words];

export function itTurns(shell, rows) {
  it.each(rows)('turns %j into %j', async (keys, words) => {
    const home = (word) => word.replace('$HOME', shell.home).replace('$PWD', shell.folder);
    expect(await shell.received(keys)).toEqual(words.map(home));
  });
}

/** What the scripts of every version do. `lacks` names what one shell cannot. */
export function itCompletesTheBasics(shell, lacks = []) {
  itTurns(shell, [
    ['ship dep\v--en\vp\vwe\v', deployed('--env', 'prod', 'web')],
    ['ship db:m\vnext', ['db:migrate', 'next']],
    ['ship db\ts\v', ['db:seed']],
    ['ship deploy --env=p\vnext', deployed('--env=prod', 'next')],
    ['ship deploy --env staging --host \v', deployed('--env', 'staging', '--host', 'staging-host')],
    ['ship deploy --many item999\v', deployed('--many', 'item999x')],
    ['ship deploy --file fol\tin\vnext', deployed('--file', 'folder/inner.txt', 'next')],
    ['ship deploy --file=fol\tin\t', deployed('--file=folder/inner.txt')],
    ['ship deploy --into fo\tx', deployed('--into', 'folder/x')],
    ['ship deploy --file ~/homef\t', deployed('--file', '$HOME/homefile')],
    ['ship deploy --leaks \t', deployed('--leaks', 'leaks-false')],
    ['echo a; ship dep\t', ['deploy']],
    [`ship deploy --env p web${LEFT.repeat(4)}\t`, deployed('--env', 'prod', 'web')],
  ]);

  const awkward = Object.entries(AWKWARD);
  it.each(awkward.filter(([, word]) => !lacks.includes(word)))(
    'gives the candidate and the file for %j back as the one word %j',
    async (start, word) => {
      const words = await shell.received(`ship deploy --odd ${start}\v--file odd/${start}\vnext`);
      expect(words).toEqual(deployed('--odd', word, '--file', `odd/${word}`, 'next'));
    },
  );

  if (!lacks.includes('descriptions')) {
    it('shows descriptions', async () => {
      expect(await shell.shown('ship d\0', /Roll out: now/)).toMatch(/db:migrate/);
      await shell.cancel();
    });
  }
}

/** What every shell must do with today's script. */
export function itCompletes(shell, lacks = []) {
  const unless = (ability) => (lacks.includes(ability) ? () => {} : it);

  it('starts without a word from the program', () => {
    expect(shell.greeting.trim()).toBe('READY>');
  });

  itCompletesTheBasics(shell, lacks);
  itTurns(shell, [
    ['ship deploy --many \f', deployed('--many', 'item')],
    ['ship deploy --file my\tx\t', deployed('--file', 'my dir/x.txt')],
    ['ship deploy --file=my\tx\t', deployed('--file=my dir/x.txt')],
    ['ship deploy --into my\tx', deployed('--into', 'my dir/x')],
    ['ship add my\tx\t', ['add', 'my dir/x.txt']],
    ['ship add fog.txt fol\tin\t', ['add', 'fog.txt', 'folder/inner.txt']],
    ['ship deploy -ffol\tin\t', deployed('-ffolder/inner.txt')],
    ['ship deploy --zones=east,w\t', deployed('--zones=east,west')],
    ['ship deploy --back\tn\t', deployed('--backup=numbered')],
    ['ship deploy --regions north:s\t', deployed('--regions', 'north:south')],
    ['ship deploy --into fog\f', deployed('--into', 'fog')],
    ['ship deploy --env fog\f', deployed('--env', 'fog')],
    ['my-tool.v2 dep\t', ['deploy']],
    ['./local/near dep\t', ['deploy']],
    ['~/bin/near dep\t', ['deploy']],
    ['apart deploy --env=s\t', deployed('--env=staging')],
  ]);

  const awkward = Object.entries(AWKWARD).filter(([, word]) => !lacks.includes(word));
  for (const quote of ['"', "'"]) {
    it(`completes inside an open ${quote}`, async () => {
      for (const [start, word] of awkward) {
        expect(await shell.received(`ship deploy --odd ${quote}${start}\t`)).toEqual(deployed('--odd', word));
      }
    });
  }

  unless('descriptions')('shows the texts of choices', async () => {
    expect(await shell.shown('ship deploy --backup=\0', /Keep all copies/)).toMatch(/simple/);
    await shell.cancel();
  });

  it('completes a choice that ignores case, whatever the shell does', async () => {
    expect((await shell.received('ship deploy --size la\t')).at(-1)).toMatch(/^[lL]arge$/);
  });

  unless('empty words')('counts an empty word', async () => {
    expect(await shell.received("ship deploy --host '' we\t")).toEqual(deployed('--host', '', 'web'));
  });

  unless('whole escapes')('inserts no half of an escape that two candidates share', async () => {
    expect(await shell.received("ship deploy --twin \t'x'")).toEqual(deployed('--twin', 'ax'));
  });

  it.each([
    ['--throws', 'x'],
    ['--prints', 'quiet'],
    ['--hangs', 'x'],
    ['--spins', 'x'],
  ])('keeps the prompt clean and gets it back with %s', async (name, word) => {
    expect(await shell.received(`ship deploy ${name} ${word[0]}\f`)).toEqual(deployed(name, word));
    expect(
      shell
        .screen()
        .split('\n')
        .filter((line) => !line.startsWith('READY>')),
    ).toEqual([]);
  });
}

/** For bash, zsh and fish, whose scripts send the line as it was typed. */
export function itReadsSubstitutions(shell) {
  itTurns(shell, [
    ['ship deploy --host "$(echo "a b")" we\t', deployed('--host', 'a b', 'web')],
    ['ship deploy --host $(echo "(") we\t', deployed('--host', '(', 'web')],
    ['ship deploy --host $(echo \\() we\t', deployed('--host', '(', 'web')],
    ['ship deploy --host "a(b" we\t', deployed('--host', 'a(b', 'web')],
  ]);
}

/** For the four shells that write a variable as `$NAME`. `DATA` and `PLACE` are set, but not exported. */
export function itExpandsVariables(shell) {
  itTurns(shell, [
    ['$HOME/bin/near dep\t', ['deploy']],
    ['$PLACE/near dep\t', ['deploy']],
    ['ship deploy --file $HOME/homef\t', deployed('--file', '$HOME/homefile')],
    ['ship deploy --file $DATA/re\tnext', deployed('--file', '$PWD/data/read me', 'next')],
    ['ship deploy --file=$DATA/re\t', deployed('--file=$PWD/data/read me')],
    ['ship add fog.txt $DATA/re\t', ['add', 'fog.txt', '$PWD/data/read me']],
    ['ship deploy --into $HOME/ho\tx', deployed('--into', '$HOME/home dir/x')],
  ]);
}
