/** The shipped scripts that give way to a user's script of the same name. Shipped scenes then go without them. */
export const REPLACEABLE_SCRIPTS: readonly string[] = [
  'campfire',
  'groundwork',
  'guidedVisit',
  'motes',
  'placedSound',
  'regionSounds',
  'signBoard',
  'sunbeams',
  'valleyCloud',
  'waterside',
];
