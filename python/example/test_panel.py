def test_the_panel_works_and_shows_its_label(epd):
    assert epd.check().failed == 0
    assert 0 <= epd.read_temperature().celsius <= 40
    assert epd.label("Rack 4", "DUT 0117", qr="https://example.org/117").refreshed
