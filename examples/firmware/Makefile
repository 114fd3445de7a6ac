WAVEFORM ?= waveform

firmware: main.c refresh.h
	$(CC) $(CFLAGS) $(LDFLAGS) main.c -o $@

%.h: %.xml
	$(WAVEFORM) convert $< -o $@
