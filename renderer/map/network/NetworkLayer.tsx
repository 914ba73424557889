export const NetworkLayer = () => null;
