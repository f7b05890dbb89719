/** The release of git that the playground behaves as. */
export const GIT_VERSION = '2.39.5';
