// Holds the conditions true. Each switch of a script is thrown in turn, and each other script is left out in turn.
// All that is then said to be idle is changed, and nothing that comes out of the script may differ.
import { expect, test } from 'vitest';
import * as catalogue from '../../scripts/features/catalogue';
import { baseline, idlenessOf } from './support/cast.js';
import { SAMPLES } from './support/samples.js';
import { leavesOf, namesOf, withValue } from './support/variations.js';

/** tests/attributes/idle-attributes.test.js tries these, far sooner than a play of the whole land would. */
const WORLD = ['chunkStreamer', 'vegetation'];
/** These claims cannot be seen from here: the value is still handed on, to be dropped further down. */
const HANDED_ON = [
  // To Web Audio, where a level of 0 silences it.
  /olume" above 0|"master" above 0|"muted": false|"rolloff" above 0/,
  // To a shader, which multiplies it by 0 or draws nothing.
  /"(occlusionStrength|density|flutter|starBrightness|outlineWidth)" above 0|^throughCanopy .*trees|^outline.*"chunkStreamer"/,
  /^(dust|leaves|leafSize) .*trees|"(pollen|leaves)" above 0|^(strength|moonlight|mistGain|width|length)\b.*"skyController"/,
  // To the stage, where only the missing script would read it.
  /^\w+\.\w+ .*"(skyController|windDriver)"|^grassParting |^companion/,
  // To the player's home, where only a land with rivers makes anything of it.
  /^start\.viewpoint/,
  // To a timer, which draws on the same chance as the songs.
  /^cawSeconds/,
];

/** Settings, and scripts to do without, that each leave another set of a script's values idle. */
function* situationsOf(type) {
  const { declared, sceneName } = type;
  const sample = SAMPLES[sceneName];
  const switched = leavesOf(declared, sample).flatMap(({ path, others }) =>
    others.map((other) => [`${path.join('.')} = ${other}`, withValue(declared, sample, path, other), ['menu']]),
  );
  const lacking = Object.values(catalogue)
    .filter((other) => other !== type)
    .map((other) => [`no ${other.sceneName}`, sample, [other.sceneName]]);
  const seen = new Set();
  for (const [title, attributes, without] of [['as it is', sample, []], ...lacking, ...switched]) {
    const whyIdle = idlenessOf(type, attributes, without);
    const idle = leavesOf(declared, attributes).filter(
      ({ name, path }) => whyIdle(path) && !HANDED_ON.some((claim) => claim.test(`${name} ${whyIdle(path)}`)),
    );
    const news = idle.map(({ name, path }) => `${name} ${whyIdle(path)}`).filter((claim) => !seen.has(claim));
    for (const claim of news) seen.add(claim);
    if (news.length > 0) yield { title, attributes, without, idle };
  }
}

const played = Object.values(catalogue)
  .map((type) => [type.sceneName, type])
  .filter(([name]) => !WORLD.includes(name));

test.each(played)('what is said to be idle in %s is', async (_, type) => {
  const alive = [];
  for (const { title, attributes, without, idle } of situationsOf(type)) {
    const anyDiffers = await baseline(type, attributes, without);
    const changed = (leaves) =>
      leaves.reduce((values, { path, others }) => withValue(type.declared, values, path, others[0]), attributes);
    if (!(await anyDiffers([changed(idle)]))) continue;
    // Two may be idle each because of the other.
    for (const leaf of idle) if (await anyDiffers([changed([leaf])])) alive.push(`${title}: ${leaf.path.join('.')}`);
  }
  expect(alive).toEqual([]);
});

test('conditions and stand-ins name attributes that their script has, and its order names scripts', () => {
  const names = Object.values(catalogue).map(({ sceneName }) => sceneName);
  for (const { declared, conditions = [], standIns = [], runsAfter = [], runsBefore = [] } of Object.values(
    catalogue,
  )) {
    const known = namesOf({ kind: 'group', fields: declared });
    const isKnown = (name) =>
      name === '*' || known.some((one) => one.startsWith(name) && !/\w/.test(one[name.length] ?? ''));
    const named = [...conditions.flatMap(({ names }) => names), ...standIns.flatMap(({ attributes }) => attributes)];
    expect(named.filter((name) => !isKnown(name))).toEqual([]);
    expect([...runsAfter, ...runsBefore].filter((name) => !names.includes(name))).toEqual([]);
  }
});
