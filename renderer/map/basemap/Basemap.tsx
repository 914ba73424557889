export const Basemap = () => null;
