declare module "*.vue" {
  const component: import("vue").Component;
  export default component;
}

interface Window {
  /** The path under which the site is served, with a slash at each end. */
  siteBase: string;
}
