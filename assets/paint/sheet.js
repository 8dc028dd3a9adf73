// A sheet is pictures laid out for export. A picture is { shapes, view, left, top, width, height, paper }.

export const sheetSize = (pictures) => ({
  width: Math.max(...pictures.map(({ left, width }) => left + width)),
  height: Math.max(...pictures.map(({ top, height }) => top + height)),
});
