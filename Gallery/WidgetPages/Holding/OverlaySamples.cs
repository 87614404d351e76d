namespace Porch.Gallery;

internal static class OverlaySamples
{
    public static Widget[] Dialogs()
    {
        var status = new Label("The log holds 214 samples.");
        return
        [
            new Card { WidgetPage.Caption("Status"), status },
            new Button("Message", () => Dialog.ShowMessageAsync(status, "Calibrated", "The next check is due in a year.")),
            new Button("Confirmation", async () =>
            {
                if (await Dialog.ConfirmAsync(status, "Erase the log?", "This is final.", "Erase", emphasis: Emphasis.Danger))
                {
                    status.Text = "The log is empty.";
                }
            }),
            new Button("Any content", async () =>
            {
                var brightness = new Slider { Value = 60 };
                var dialog = new Dialog("Brightness", brightness);
                dialog.AddButton("Cancel");
                dialog.AddButton("Apply", Emphasis.Primary);
                if (await dialog.ShowAsync(status) == "Apply")
                {
                    status.Text = FormattableString.Invariant($"Brightness is {brightness.Value:0}%.");
                }
            }),
        ];
    }

    public static Widget[] Toasts()
    {
        var save = new Button("Save") { Emphasis = Emphasis.Primary };
        save.Clicked += () => Toast.Show(save, "Settings saved");
        var export = new Button("Export");
        export.Clicked += () =>
        {
            Toast.Show(export, "Exporting the log", TimeSpan.FromSeconds(1));
            Toast.Show(export, "214 samples were written to the memory stick");
        };
        return [WidgetPage.Caption("One message"), save, WidgetPage.Caption("Two, in turn"), export];
    }
}
