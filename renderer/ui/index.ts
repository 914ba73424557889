export { Button, IconButton, ToolButton } from './buttons';
export { Segmented, Toggle } from './choices';
export { NumberField, SelectField, TextField } from './fields';
export { Badge, Card, Facts, ListRow, Notice, ProgressBar, Section, type Tone } from './surfaces';
export { counted } from './words';
export * from './Guard';
