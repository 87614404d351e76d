namespace Porch.Gallery;

/// <summary>Opens the calibration screen at once, and afterwards says how it went.</summary>
internal sealed class CalibratePage : Column
{
    private readonly Label _outcome = new("");

    public CalibratePage()
        : base(gap: 12)
    {
        Padding = new Insets(12);
        Add(new Label("Touch calibration") { Font = ThemeFont.Title });
        Add(_outcome);
        Add(new Button("Calibrate", Calibrate));
    }

    protected override void OnAttached() => After(TimeSpan.Zero, Calibrate);

    private async void Calibrate() => Report(await CalibrationScreen.ShowAsync(this));

    private void Report(CalibrationResult result) => _outcome.Text = result switch
    {
        CalibrationResult.Saved => "Calibrated and saved.",
        CalibrationResult.NotSaved => "Calibrated until the app stops.",
        CalibrationResult.NoTouchScreen => "There is no touch screen.",
        _ => "Nothing has changed.",
    };
}
