#import "result.typ": *
#show: sheet.with(data.title, data.check + ", version " + str(data.version))

#summary(data)
#workings(data)

#small[A check advises. A certifier decides.]
