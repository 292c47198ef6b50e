import type { Span } from '../../core/attributes';
import { CREATURES } from '../../features/animals/sim';
import { answersTo, needs, needsAny, needsFlag } from './condition';
import { needsTrees } from './plants';
import { needsNight } from './sky';

export const SOUND_CONDITIONS = {
  soundMixer: [
    needsFlag('master ambience effects maxVoices maxPlacedVoices referenceMetres maxMetres rolloff', 'muted', false),
    needsAny('ambience effects maxVoices maxPlacedVoices referenceMetres maxMetres rolloff', 'master'),
    needsAny('referenceMetres maxMetres', 'rolloff'),
  ],
  birdSounds: [
    needsAny('songSeconds songPitchHz songMetres', 'songVolume'),
    answersTo('cawVolume cawSeconds', 'crowFlocks'),
    needsAny('cawSeconds', 'cawVolume'),
  ],
  creatureSounds: CREATURES.map((creature) =>
    needs(
      `${creature}Volume`,
      `the script "peekingCreatures", with "${creature}" among its "creatures"`,
      ({ cast }) => {
        const peeks = cast.of<{ peeking: boolean; creatures: string[] }>('peekingCreatures');
        return cast.hasOwn || Boolean(peeks?.peeking && peeks.creatures.includes(creature));
      },
    ),
  ),
  cricketSounds: [
    needsNight<{ sunHeight: Span }>(
      'volume chorusVolume voices pitchHz pulsesPerSecond gapSeconds fadeSeconds',
      ({ sunHeight }) => sunHeight[0],
    ),
    needsAny('volume pulsesPerSecond gapSeconds', 'voices'),
    needsAny('pulsesPerSecond gapSeconds', 'volume'),
    needsAny('pitchHz sunHeight fadeSeconds', 'volume', 'chorusVolume'),
  ],
  owlSounds: [
    answersTo('*', 'skyController'),
    needsAny('restSeconds calls answerSeconds metres thirdOwlChance', 'volume'),
  ],
  footstepSynth: [
    answersTo('*', 'playerController'),
    answersTo('swimVolume skiVolume skiSpeeds', 'chunkStreamer'),
    needsAny('grassPitch rockPitch toeSeconds sprintBoost', 'volume'),
    needsAny('skiSpeeds', 'skiVolume'),
  ],
  orbSounds: [
    answersTo('*', 'orbs'),
    needsAny('chimePitchHz', 'chimeVolume'),
    needs(
      'sadToneVolume',
      'sprinting to cost points, by "sprintSecondsPerPoint" in "orbs"',
      ({ cast }) => cast.of('orbs')?.sprintSecondsPerPoint !== 0,
    ),
  ],
  waterSounds: [
    answersTo('*', 'chunkStreamer'),
    needsAny('arriveSeconds standSeconds recedeSeconds gapSeconds', 'volume'),
  ],
  weatherSounds: [
    answersTo('windVolume windPitchHz windNearWater windInRain', 'windDriver'),
    answersTo('windNearWater', 'waterSounds'),
    answersTo(
      'windInRain rainVolume rainUnderTrees dripVolume dripSeconds dripMetres thunderVolume thunderReverb speedOfSound',
      'weatherDriver',
    ),
    needsTrees('rainUnderTrees'),
    needsAny('windPitchHz windNearWater windInRain', 'windVolume'),
    needsAny('rainUnderTrees', 'rainVolume'),
    needsAny('dripSeconds dripMetres', 'dripVolume'),
    needsAny('thunderReverb speedOfSound', 'thunderVolume'),
  ],
};
