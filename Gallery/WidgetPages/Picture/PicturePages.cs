namespace Porch.Gallery;

internal static class PicturePages
{
    public static IEnumerable<Page> All =>
    [
        WidgetPage.Of("icon", IconPage.Samples),
        WidgetPage.Of("image", ImagePage.Samples),
        WidgetPage.Of("qr-code", QrCodePage.Samples),
        WidgetPage.Of("canvas", CanvasPage.Samples),
        WidgetPage.Of("card", CardPage.Samples),
        WidgetPage.Of("divider", DividerPage.Samples),
        WidgetPage.Filled("themes", ThemesPage.Create),
    ];
}
