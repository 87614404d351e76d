namespace Porch.Layout;

/// <summary>A grid's tracks and gaps. Each row past <paramref name="Rows"/> is like <paramref name="ExtraRows"/>.</summary>
internal readonly record struct GridTemplate(
    Track[] Columns, Track[] Rows, Track ExtraRows = default, int ColumnGap = 0, int RowGap = 0);
