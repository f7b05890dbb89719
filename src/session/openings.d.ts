declare module 'virtual:openings' {
  /** The address of each opening that the site was built with, by its key. */
  const addresses: Readonly<Record<string, string>>;
  export default addresses;
}
